package org.railfabric.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;

/** One command, run as a process of its own. */
record Launch(int status, String out, String err) {
    static Launch in(Path folder, Object... command) throws IOException, InterruptedException {
        return in(folder, Map.of(), command);
    }

    static Launch in(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        int status = builder.start().waitFor();
        return new Launch(status, Files.readString(out), Files.readString(err));
    }

    /** The project as it is now, with nothing built. */
    static Path copyProject(Path copy) throws IOException {
        Path root = Path.of("..").toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(root::relativize).toList()) {
                if (!file.toString().matches("(\\.git|\\.ci/node_modules|runs|[^/]+/target)/.*")) {
                    Files.createDirectories(copy.resolve(file).getParent());
                    Files.copy(root.resolve(file), copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return copy;
    }
}
