package org.passby.engine;

import java.util.List;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.drools.base.util.Drools;
import org.drools.core.BaseConfigurationFactories;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.internal.conf.CompositeBaseConfiguration;
import org.kie.internal.utils.ChainedProperties;

/**
 * Runs Drools apart from the program that passby is a guest in. Left to itself, Drools reads that program's system
 * properties, and finds its own parts through the thread's context class loader.
 */
final class Guest {
    /** The version whose internals the engine and the compiled rules use. */
    static final String DROOLS = "10.2.0";

    private Guest() {}

    /**
     * Does some work with Drools.
     *
     * @throws IllegalStateException if it fails under another version of Drools
     */
    static <T> T run(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader hosts = thread.getContextClassLoader();
        thread.setContextClassLoader(Guest.class.getClassLoader());
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            refuseOtherDrools(e);
            throw e;
        } finally {
            thread.setContextClassLoader(hosts);
        }
    }

    /**
     * The same for work with parallel streams, which would leave a thread behind in the JVM's common pool. The
     * calling thread does something else meanwhile.
     */
    static <T> T runOnOwnThreads(Supplier<T> work, Runnable meanwhile) {
        List<Thread> threads = new CopyOnWriteArrayList<>();
        ForkJoinPool pool = new ForkJoinPool(
                1,
                owner -> {
                    ForkJoinWorkerThread thread = new ForkJoinWorkerThread(owner) {};
                    threads.add(thread);
                    return thread;
                },
                null,
                false);
        try {
            Future<T> result = CompletableFuture.supplyAsync(() -> run(work), pool);
            meanwhile.run();
            T value = result.get();
            pool.shutdown();
            for (Thread thread : threads) {
                thread.join();
            }
            return value;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("compiling was interrupted");
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        } finally {
            pool.shutdown();
        }
    }

    private static void refuseOtherDrools(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof LinkageError && !DROOLS.equals(droolsAtHand())) {
                throw new IllegalStateException(
                        "passby needs Drools " + DROOLS + ", but this program has " + droolsAtHand(), failure);
            }
        }
    }

    private static String droolsAtHand() {
        try {
            return Drools.getFullVersion();
        } catch (LinkageError older) {
            return "another version";
        }
    }

    /** Drools' defaults, whatever properties the host has set. */
    static final class Settings {
        private Settings() {}

        @SuppressWarnings("unchecked") // Drools takes its factories as generic varargs.
        static KieBaseConfiguration ofNetwork(ClassLoader loader) {
            return new CompositeBaseConfiguration(
                    new ChainedProperties(),
                    ProjectClassLoader.getClassLoader(loader, Guest.class),
                    BaseConfigurationFactories.baseConf,
                    BaseConfigurationFactories.ruleConf,
                    BaseConfigurationFactories.flowConf);
        }

        /** A network holds on to no session, so one that is dropped is gone. */
        static KieSessionConfiguration ofSession(ClassLoader loader) {
            Properties own = new Properties();
            own.setProperty("drools.keepReference", "false");
            return RuleBaseFactory.newKnowledgeSessionConfiguration(new ChainedProperties().addProperties(own), loader);
        }
    }
}
