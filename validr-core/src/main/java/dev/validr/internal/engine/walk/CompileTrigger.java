package dev.validr.internal.engine.walk;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Has a class compiled once it has been used often, so that start-up and rare classes pay nothing. */
public final class CompileTrigger {
    /** The threshold of an engine that only interprets. */
    public static final int NEVER = -1;

    /** The threshold for compiling on the first visit and on the caller's thread, as the tests do. */
    public static final int AT_ONCE = 0;

    /** After how many visits a class is compiled. Each object is visited twice. */
    public static final int USUAL = Integer.getInteger("dev.validr.compileAfter", 4_000);

    /** The threshold of an engine that was given none, such as that of a plain {@code validate()}. */
    public static final int DEFAULT = "false".equalsIgnoreCase(System.getProperty("validr.compile")) ? NEVER : USUAL;

    private CompileTrigger() {}

    /** One thread for all engines. It ends when it is idle, so that it keeps no class loader alive. */
    private static final class Shared {
        static final Executor THREAD =
                new ThreadPoolExecutor(0, 1, 2, TimeUnit.SECONDS, new ArrayBlockingQueue<>(64), task -> {
                    Thread thread = new Thread(null, task, "validr-compiler", 0, false);
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /**
     * Runs some of the compiler's work. That can block on reading class files, so it is kept from the threads that serve
     * requests.
     *
     * @return false if too much work is waiting, so that this has to be offered again later
     */
    public static boolean submit(Runnable work, int threshold) {
        try {
            if (threshold == AT_ONCE) {
                work.run();
            } else {
                Shared.THREAD.execute(work);
            }
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    static void compile(ClassModel model, Object instance) {
        try {
            String compile = CompileTrigger.class.getPackageName().replaceFirst("walk$", "compile");
            CompiledPass.Factory compiler = Class.forName(compile + ".PassCompiler")
                    .asSubclass(CompiledPass.Factory.class)
                    .getConstructor()
                    .newInstance();
            model.setCompiled(compiler.compile(model, instance, false), compiler.compile(model, instance, true));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            System.getLogger("dev.validr.compile")
                    .log(System.Logger.Level.DEBUG, model.type.getName() + " is not compiled", e);
        }
    }
}
