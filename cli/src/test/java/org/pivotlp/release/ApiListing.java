package org.pivotlp.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.pivotlp.formats.Format;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Solver;

/** Lists what a program can use of some packages: their modules, types, members and services. */
final class ApiListing {
  static final String PACKAGE = "package ";

  /** Opens a fact that names a method which an outside subtype has to write. */
  static final String MUST_IMPLEMENT = "must implement ";

  /** Opens a fact that names a constant of an enum. */
  static final String CONSTANT = "constant ";

  /** Abstract is left to {@link #MUST_IMPLEMENT}, as a method that gains a body harms nobody. */
  private static final int MEMBER_MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;

  private static final ClassLoader LOADER = ApiListing.class.getClassLoader();

  private ApiListing() {}

  static Map<String, Set<String>> of(Collection<String> packages)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Map<String, Set<String>> listing = new LinkedHashMap<>();
    listing.put("services", services());
    for (String name : packages) {
      List<Class<?>> types = exportedTypes(name);
      listing.put(PACKAGE + name, types.isEmpty() ? Set.of() : module(types.get(0)));
      for (Class<?> type : types) {
        listing.put(type.getName(), facts(type));
      }
    }
    return listing;
  }

  /** Providers go by the name that selects them, since their classes need not be exported. */
  private static Set<String> services() {
    Set<String> facts = new TreeSet<>();
    ServiceLoader.load(Solver.class).forEach(solver -> facts.add("solver " + solver.name()));
    for (Format format : Models.formats()) {
      facts.add("format " + format.name() + " reads");
      if (format.canWrite()) {
        facts.add("format " + format.name() + " writes");
      }
      format.extensions().forEach(end -> facts.add("format " + format.name() + " has ." + end));
    }
    return facts;
  }

  private static Set<String> module(Class<?> type) throws URISyntaxException {
    Path home = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    boolean plainFolder =
        Files.isDirectory(home) && !Files.exists(home.resolve("module-info.class"));
    Set<ModuleReference> found = plainFolder ? Set.of() : ModuleFinder.of(home).findAll();
    ModuleDescriptor module = found.isEmpty() ? null : found.iterator().next().descriptor();
    if (module == null || module.isAutomatic()) {
      return Set.of("exported");
    }
    Set<String> facts = new TreeSet<>(Set.of("in module " + module.name()));
    for (ModuleDescriptor.Exports exports : module.exports()) {
      if (exports.source().equals(type.getPackageName()) && !exports.isQualified()) {
        facts.add("exported");
      }
    }
    for (ModuleDescriptor.Requires requires : module.requires()) {
      if (requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)) {
        facts.add("module requires transitive " + requires.name());
      }
    }
    module.uses().forEach(service -> facts.add("module uses " + service));
    for (ModuleDescriptor.Provides provides : module.provides()) {
      for (String provider : provides.providers()) {
        facts.add("module provides " + provides.service() + " with " + provider);
      }
    }
    return facts;
  }

  private static List<Class<?>> exportedTypes(String packageName)
      throws IOException, ClassNotFoundException, URISyntaxException {
    String folder = packageName.replace('.', '/') + "/";
    Set<String> files = new TreeSet<>();
    for (URL place : Collections.list(LOADER.getResources(folder))) {
      if (place.openConnection() instanceof JarURLConnection jar) {
        jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(entry -> entry.startsWith(folder))
            .forEach(entry -> files.add(entry.substring(folder.length())));
      } else {
        try (Stream<Path> entries = Files.list(Path.of(place.toURI()))) {
          entries.forEach(entry -> files.add(entry.getFileName().toString()));
        }
      }
    }
    List<Class<?>> types = new ArrayList<>();
    for (String file : files) {
      if (file.matches("[\\w$]+\\.class")) {
        Class<?> type =
            Class.forName(packageName + "." + file.replace(".class", ""), false, LOADER);
        if (isVisible(type)) {
          types.add(type);
        }
      }
    }
    return types;
  }

  private static Set<String> facts(Class<?> type) throws IllegalAccessException {
    Set<String> facts = new TreeSet<>();
    facts.add("is " + declaration(type));
    for (Class<?> owner : lineage(type)) {
      Stream.concat(
              Stream.ofNullable(owner.getGenericSuperclass()),
              Stream.of(owner.getGenericInterfaces()))
          .filter(parent -> !(parent instanceof Class<?> plain) || isVisible(plain))
          .filter(parent -> parent != Object.class)
          .forEach(parent -> facts.add("subtype of " + parent.getTypeName()));
      for (Field field : owner.getDeclaredFields()) {
        if (isVisible(field) && !field.isEnumConstant()) {
          facts.add(field(field));
        }
      }
      for (Method method : owner.getDeclaredMethods()) {
        if (isVisible(method)) {
          facts.add(modifiers(method) + " " + signature(method));
        }
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(modifiers(constructor) + " " + signature(constructor));
      }
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !type.isSealed()) {
        facts.add(MUST_IMPLEMENT + signature(method));
      }
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        facts.add(CONSTANT + ((Enum<?>) constant).name());
      }
    }
    return facts;
  }

  private static String declaration(Class<?> type) {
    String own = type.getSimpleName() + typeParameters(type.getTypeParameters());
    if (type.isEnum()) {
      // The compiler chooses an enum's other modifiers, by whether a constant has a body.
      return "public enum " + own;
    }
    String kind = type.isInterface() ? "" : type.isRecord() ? "record " : "class ";
    return (type.isSealed() ? "sealed " : "")
        + Modifier.toString(type.getModifiers())
        + " "
        + kind
        + own;
  }

  /** Returns the type and our supertypes of it, so that a member may move up without a break. */
  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(parent -> lineage.addAll(lineage(parent)));
    // Newer JDKs give their own types more supertypes, which is no promise of ours.
    return type.getName().startsWith("java.") ? List.of() : lineage;
  }

  private static String field(Field field) throws IllegalAccessException {
    String text =
        modifiers(field) + " " + field.getGenericType().getTypeName() + " " + field.getName();
    // The compiler copies such a value into the programs that use it.
    boolean inlined =
        Modifier.isStatic(field.getModifiers())
            && Modifier.isFinal(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    return inlined && field.trySetAccessible() ? text + " = " + field.get(null) : text;
  }

  private static String signature(Executable member) {
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(member.getGenericParameterTypes(), ", ");
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return (typeParameters(member.getTypeParameters()) + " " + name).strip()
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String modifiers(Member member) {
    return Modifier.toString(member.getModifiers() & MEMBER_MODIFIERS);
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
