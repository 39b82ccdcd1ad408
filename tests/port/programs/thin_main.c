/* An executable whose whole game is in a shared library. */
int engine_main(int count, char** words);

int main(int count, char** words) {
    return engine_main(count, words);
}
