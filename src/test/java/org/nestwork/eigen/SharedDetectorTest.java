package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.Detections.detector;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nestwork.Backend;
import org.nestwork.Detections;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.ffm.Natives;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;

/** Many threads, and several class loaders, share the one ARPACK of the process. */
@Tag("slow")
class SharedDetectorTest {
    private static final int THREADS = 32;
    private static final ClearGroups GROUPS = new ClearGroups(4, 40);

    private static <T> List<T> together(Thread.Builder threads, IntFunction<T> task) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<T>> calls = IntStream.range(0, THREADS)
                .<Callable<T>>mapToObj(i -> () -> {
                    start.await();
                    return task.apply(i);
                })
                .toList();
        try (ExecutorService executor = Executors.newThreadPerTaskExecutor(threads.factory())) {
            List<T> results = new ArrayList<>();
            for (Future<T> result : executor.invokeAll(calls)) {
                results.add(result.get());
            }
            return results;
        }
    }

    /** Equal cliques exhaust the Krylov space, whereupon ARPACK draws random vectors of its own. */
    private static Graph graph(int i) {
        return i % 4 == 0 ? Detections.cliques(4 + i / 8, 15) : GROUPS.graph(i);
    }

    private static void assertSameAsAlone(HierarchyDetector detector) throws Exception {
        IntFunction<Hierarchy> run = i -> detector.detect(graph(i));
        List<Hierarchy> alone = IntStream.range(0, THREADS).mapToObj(run).toList();
        assertThat(together(Thread.ofPlatform(), run)).isEqualTo(alone);
        assertThat(together(Thread.ofVirtual(), run)).isEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource
    void nativeRunsGetWhatTheyWouldGetAlone(Method method) throws Exception {
        assertSameAsAlone(detector(method, Backend.NATIVE).withThreads(2));
    }

    @ParameterizedTest
    @EnumSource
    void javaRunsGetWhatTheyWouldGetAlone(Method method) throws Exception {
        assertSameAsAlone(detector(method, Backend.JAVA).withThreads(2));
    }

    @ParameterizedTest
    @EnumSource
    void automaticRunsGetWhatTheyWouldGetAlone(Method method) throws Exception {
        assertSameAsAlone(detector(method, Backend.AUTO).withThreads(2));
    }

    /** Answers in the JDK's types, which all class loaders share. */
    public static final class Tenant implements IntFunction<List<Object>> {
        @Override
        public List<Object> apply(int i) {
            Hierarchy found = HierarchyDetector.create()
                    .withBackend(Backend.NATIVE)
                    .withMethod(List.of(Method.values()).get(i % Method.values().length))
                    .detect(GROUPS.graph(i));
            return List.of(
                    GROUPS.areFinestIn(found),
                    found.spectrum().toString(),
                    found.provenance().toString());
        }
    }

    @Test
    void twoClassLoadersBothUseTheNativeLibraries() throws Exception {
        BackEnd.NATIVE.solvers();
        List<List<Object>> alone =
                IntStream.range(0, THREADS).mapToObj(new Tenant()).toList();
        try (URLClassLoader first = isolatedLoader();
                URLClassLoader second = isolatedLoader()) {
            List<IntFunction<?>> tenants = List.of(tenantOf(first), tenantOf(second));
            assertThat(together(Thread.ofPlatform(), i -> tenants.get(i % 2).apply(i)))
                    .isEqualTo(alone);
            assertThat(together(Thread.ofVirtual(), i -> tenants.get(i % 2).apply(i)))
                    .isEqualTo(alone);
        }
    }

    private static URLClassLoader isolatedLoader() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static IntFunction<?> tenantOf(ClassLoader loader) throws Exception {
        assertThat(loader.loadClass(Natives.class.getName())).isNotSameAs(Natives.class);
        return (IntFunction<?>)
                loader.loadClass(Tenant.class.getName()).getConstructor().newInstance();
    }
}
