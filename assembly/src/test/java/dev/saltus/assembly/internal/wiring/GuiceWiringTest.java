package dev.saltus.assembly.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.junit.jupiter.api.Test;

final class GuiceWiringTest {
  static final class Needy {
    private final String word;

    @Inject
    @Named("count")
    int count;

    @Inject
    Needy(@Named("word") String word) {
      this.word = word;
    }
  }

  /** Saltus takes this way only on recent JDKs, which the build may not run on. */
  @Test
  void withoutAGeneratedClassEverythingIsStillInjected() throws ReflectiveOperationException {
    Injector injector =
        Guice.createInjector(
            binder -> {
              binder.bindConstant().annotatedWith(Names.named("word")).to("jump");
              binder.bindConstant().annotatedWith(Names.named("count")).to(3);
            });
    Needy built = GuiceWiring.buildWithoutGeneratedClass(injector, Needy.class);
    assertThat(built.word).isEqualTo("jump");
    assertThat(built.count).isEqualTo(3);
  }
}
