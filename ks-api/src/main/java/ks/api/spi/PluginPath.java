package ks.api.spi;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Turns folders of jars into a class loader. */
final class PluginPath {
  private PluginPath() {}

  /** Each entry is a jar, or a folder that holds jars or compiled classes. */
  static ClassLoader open(List<Path> entries, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      if (!Files.exists(entry)) {
        throw new PluginException("plugin path " + entry + ": no such folder");
      }
      try {
        if (Files.isDirectory(entry)) {
          urls.add(entry.toUri().toURL());
          for (Path jar : jarsIn(entry)) {
            urls.add(checked(jar));
          }
        } else {
          urls.add(checked(entry));
        }
      } catch (IOException e) {
        throw new PluginException(
            "plugin path " + entry + ": cannot be read: " + e.getMessage(), e);
      }
    }
    return urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(new URL[0]), parent);
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** A class loader skips a damaged jar in silence, which would hide its plugins. */
  private static URL checked(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new PluginException(jar + " is not a readable jar: " + e.getMessage(), e);
    }
  }
}
