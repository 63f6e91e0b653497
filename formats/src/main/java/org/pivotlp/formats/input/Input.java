package org.pivotlp.formats.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Diagnostic;

/**
 * One file to read.
 *
 * @param name the path as the user gave it, or as it was found in a folder that they gave
 * @param path null for standard input, and where there is a fault
 * @param folder the given folder in which the file was found, if any
 * @param fault why there is nothing to read, if that is already known
 */
public record Input(
    String name, @Nullable Path path, @Nullable Path folder, @Nullable Diagnostic fault) {
  public static Input faulty(String name, String reason) {
    return new Input(name, null, null, Diagnostic.ofFile(name, reason));
  }
}
