/* Prints red, a quarter of the way into blue fog, by way of brume::fog alone. */
#include <brume/fog.h>
#include <stdio.h>

int main(void) {
    const float blue[] = {0, 0, 1, 1};
    float color[] = {1, 0, 0};
    brume_fog* fog = brume_fog_create();
    brume_fog_enable(fog, 1);
    brume_fogi(fog, BRUME_FOG_MODE, BRUME_LINEAR);
    brume_fogf(fog, BRUME_FOG_END, 100);
    brume_fogfv(fog, BRUME_FOG_COLOR, blue);
    brume_fog_blend(fog, 25, color);
    brume_fog_destroy(fog);
    printf("%.0f %.0f %.0f\n", color[0] * 255, color[1] * 255, color[2] * 255);
    return 0;
}
