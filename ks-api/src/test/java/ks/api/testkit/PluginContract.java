package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ks.api.Diagram;
import ks.api.spi.Enumeration;
import ks.api.spi.Plugin;
import ks.api.spi.Plugins;
import org.junit.jupiter.api.Test;

/**
 * What every plugin must do. A plugin's test extends the contract of its service, such as {@link
 * SolverContract}, and gives the plugin.
 *
 * @param <T> the service
 */
public abstract class PluginContract<T extends Plugin> {
  private final Class<T> service;

  /** For a contract of this service. */
  protected PluginContract(Class<T> service) {
    this.service = service;
  }

  /** Returns the plugin under test. */
  protected abstract T plugin();

  @Test
  void hasAnIdAndADescription() {
    assertThat(plugin().id()).matches("[a-z0-9][a-z0-9-]*");
    assertThat(plugin().description()).isNotBlank().hasLineCount(1);
  }

  @Test
  void isRegisteredUnderItsService() {
    assertThat(Plugins.installed().get(service, plugin().id())).hasSameClassAs(plugin());
  }

  @Test
  void takesTheDefaultsOfItsOptions() {
    Map<String, String> defaults = new HashMap<>();
    for (Plugin.Option option : plugin().options()) {
      assertThat(option.name()).matches("[a-z][A-Za-z0-9-]*").isNotIn(defaults.keySet());
      assertThat(option.description()).isNotBlank();
      defaults.put(option.name(), option.defaultValue());
    }
    Plugin configured = plugin().configured(defaults);
    assertThat(configured).isInstanceOf(service);
    assertThat(configured.id()).isEqualTo(plugin().id());
  }

  /** Returns the diagrams that an enumeration visits, unit by unit. */
  static List<Diagram> walk(Enumeration enumeration) {
    List<Diagram> visited = new ArrayList<>();
    Enumeration.Walker walker = enumeration.newWalker();
    for (int unit = 0; unit < enumeration.units(); unit++) {
      walker.walk(unit, view -> visited.add(view.toDiagram()));
    }
    return visited;
  }
}
