package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stale name in a launcher fails in silence: it costs the class archive, or a compiler flag. */
class LauncherTest {
  private static final Pattern NAME =
      Pattern.compile("\\b(ks(?:\\.[a-z]+)+\\.[A-Z]\\w*)(?:::(\\w+))?");

  @ParameterizedTest
  @ValueSource(strings = {"ks", "ks.bat"})
  void everyClassAndMethodThatItNamesExists(String script) throws Exception {
    List<MatchResult> names =
        NAME.matcher(Files.readString(Path.of("src/dist/bin", script))).results().toList();
    assertThat(names).isNotEmpty();
    for (MatchResult name : names) {
      Method[] methods = Class.forName(name.group(1)).getDeclaredMethods();
      if (name.group(2) != null) {
        assertThat(methods).extracting(Method::getName).contains(name.group(2));
      }
    }
  }
}
