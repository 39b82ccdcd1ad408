void glFlush(void);

int main(void) {
    glFlush();
    return 0;
}
