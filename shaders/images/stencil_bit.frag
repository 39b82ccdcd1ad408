// One bit of a stencil index, as a share of a colour.

uniform int bit;

layout(location = 0) out vec4 color;

void main() {
    color = vec4(float(bit) / 255.0);
}
