package dev.saltus.cli.output;

import java.util.Objects;

/** The version of Saltus that is running. */
public final class Version {
  private Version() {}

  /** Returns the line that {@code --version} prints and that a report ends with. */
  public static String line() {
    String version = Version.class.getPackage().getImplementationVersion();
    return "Saltus "
        + Objects.requireNonNullElse(version, "(unpackaged)")
        + " on Java "
        + System.getProperty("java.version");
  }
}
