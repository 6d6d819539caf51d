package io.github.bfojava.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A study of a shell script, in a test's folder. The script adds a line to the file "runs" there at each start. */
public record StudyFolder(Path path) {
    /** Writes sim.sh and study.toml, whose [objective] goes on with the given text. */
    public Path write(String script, String arguments, String rest) throws IOException {
        file("sim.sh", "echo \"$PWD $*\" >>'" + path.resolve("runs") + "'\n" + script + "\n");
        return file("study.toml", "[objective]\ncommand = ['sh', 'sim.sh', " + arguments + "]\n" + rest);
    }

    public Path file(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    /** The folder and the arguments of each start so far. */
    public List<String> runs() throws IOException {
        return Files.exists(path.resolve("runs")) ? Files.readAllLines(path.resolve("runs")) : List.of();
    }

    /** The table of an integer variable that starts at its min. */
    public static String integer(String name, int min, int max) {
        return "[[variable]]\nname = '" + name + "'\ntype = 'integer'\nmin = " + min + "\nmax = " + max + "\nstart = "
                + min + "\n";
    }
}
