package dev.saltus.cli.price;

/** A job or a file that gave no price, and why. */
record FailedTrade(String name, String error) {}
