package dev.saltus.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * Runs the usual commands once on small jobs. The launcher notes which classes that loads, and puts
 * them in an archive from which every later command starts.
 */
final class ClassArchiveWarmUp {
  private static final String MAIN_JOB =
      """
      model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
      market: {spot: 100, rate: 0.05}
      contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
      method: {type: monte-carlo, tolerance: 4e-5}
      """;
  private static final String BOOK =
      """
      model: {type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}
      market: {spot: 100, rate: 5%}
      greeks: [delta]
      method: {tolerance: 1e-2}
      contracts:
        - {type: european, option: put, strike: 100, maturity: 1}
        - {type: barrier, option: call, strike: 100, maturity: 1, dates: 4, lower: 90}
      """;

  private static final String CHAIN =
      """
      date,expiry,spot,strike,call bid,call ask,put bid,put ask
      2024-01-02,2024-04-02,100,90,10.6,11.0,0.6,1.0
      2024-01-02,2024-04-02,100,100,3.8,4.2,3.8,4.2
      2024-01-02,2024-04-02,100,110,0.7,1.1,10.7,11.1
      2024-01-02,2024-07-02,100,90,11.7,12.1,1.7,2.1
      2024-01-02,2024-07-02,100,100,5.4,5.8,5.4,5.8
      2024-01-02,2024-07-02,100,110,1.9,2.3,11.9,12.3
      """;

  private ClassArchiveWarmUp() {}

  public static void main(String[] args) throws IOException {
    Main.prepareProcess();
    Path file = Files.createTempFile("saltus", ".yaml");
    String job = file.toString();
    try {
      Files.writeString(file, MAIN_JOB);
      run("price", job);
      run("distribution", job, "--time", "1/52");
      Files.writeString(file, BOOK);
      run("price", job, "--format", "json", "--set", "seed=2");
      Files.writeString(file, CHAIN);
      run("calibrate", job);
      run("list", "--format", "csv");
      run("--help");
    } finally {
      Files.delete(file);
    }
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(args, nowhere, nowhere, UnaryOperator.identity());
  }
}
