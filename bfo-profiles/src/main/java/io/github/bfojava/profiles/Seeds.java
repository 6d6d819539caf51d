package io.github.bfojava.profiles;

/** How a trace names the seed of its run: {@code auto} has seed 0, and {@code auto#3} has seed 3. */
final class Seeds {
    private Seeds() {}

    static String name(String solver, int seed) {
        return seed == 0 ? solver : solver + "#" + seed;
    }

    /** The name without its seed. */
    static String solver(String name) {
        return name.replaceFirst("(?<=.)#\\d+$", "");
    }
}
