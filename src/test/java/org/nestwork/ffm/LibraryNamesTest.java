package org.nestwork.ffm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each system is offered the files of its packages. Only Debian's are also loaded, by the other tests. */
class LibraryNamesTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, apt-get, libarpack.so.2, liblapacke.so.3, libblas.so.3",
        "Linux, dnf, libarpack.so.2, liblapacke.so.3, libflexiblas.so.3",
        "Linux, apk, libarpack.so.2, liblapacke.so.3, libopenblas.so.3",
        "Mac OS X, brew, /opt/homebrew/opt/arpack/lib/libarpack.2.dylib, /opt/homebrew/opt/openblas/lib/libopenblas.0.dylib, /usr/local/opt/openblas/lib/libopenblas.dylib",
        "Windows 11, pacman, libarpack.dll, libopenblas.dll, libopenblas.dll"
    })
    void eachSystemGetsItsNamesAndItsInstaller(
            String os, String installer, String arpack, String lapacke, String cblas) {
        assertThat(LibraryNames.of(NativeLibrary.ARPACK, os)).contains(arpack);
        assertThat(LibraryNames.of(NativeLibrary.LAPACKE, os)).contains(lapacke);
        assertThat(LibraryNames.of(NativeLibrary.CBLAS, os)).contains(cblas);
        assertThat(LibraryNames.installAdvice(os)).contains(installer);
    }
}
