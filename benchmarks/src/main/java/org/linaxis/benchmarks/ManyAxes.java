package org.linaxis.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.linaxis.engine.Part;
import org.linaxis.engine.parts.Machine;
import org.linaxis.engine.runtime.Engine;
import org.linaxis.engine.runtime.MachineResult;

/** Checks 1000 different axes in a fresh JVM with a heap of 512 MB, and keeps all of their results. */
public final class ManyAxes {
    private ManyAxes() {}

    /** The time and the heap, in words. */
    static String measure() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManyAxes.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? answer.strip() : "**failed**";
    }

    public static void main(String[] arguments) throws IOException {
        Part machine = Machines.withAxes(1000);
        Engine engine = Engine.installed();
        long start = System.nanoTime();
        MachineResult result = engine.check((Machine) machine);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.gc();
        long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        System.out.printf(
                Locale.ROOT,
                "%.1f s; %d MB in use with the results of all %d%n",
                seconds,
                bytes >> 20,
                Machines.whole(result).axes().size());
    }
}
