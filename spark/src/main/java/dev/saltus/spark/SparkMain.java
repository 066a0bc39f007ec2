package dev.saltus.spark;

import dev.saltus.cli.Main;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/** The application for {@code spark-submit}. It takes the arguments of {@code saltus price}. */
public final class SparkMain {
  private static final String COMMAND = "price";

  private SparkMain() {}

  /** Prices the files, and exits as {@code saltus price} would. */
  public static void main(String[] args) {
    int skipped = args.length > 0 && args[0].equals(COMMAND) ? 1 : 0;
    String[] command =
        Stream.concat(Stream.of(COMMAND), Arrays.stream(args).skip(skipped)).toArray(String[]::new);
    int exitCode;
    try (JavaSparkContext context = new JavaSparkContext(configuration())) {
      exitCode = Main.run(command, builder -> Cluster.configure(builder, context));
    }
    // A cluster manager takes any call of exit, even with 0, for a failure of the driver.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  static SparkConf configuration() {
    return new SparkConf()
        .setIfMissing("spark.app.name", "saltus")
        .setIfMissing("spark.log.level", "WARN")
        .set("spark.serializer", JavaSerializer.class.getName());
  }
}
