package org.faultfunnel.codegen;

import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ClassBodyEvaluator;

/** Compiles generated source in memory, so that executors need no JDK. */
final class Janino {
  /** conf/jvm.options names it too. */
  static final String PACKAGE = "org.faultfunnel.generated";

  private Janino() {}

  static <T> T instantiate(String name, String classBody, Class<T> implemented) {
    ClassBodyEvaluator evaluator = new ClassBodyEvaluator();
    evaluator.setParentClassLoader(implemented.getClassLoader());
    evaluator.setClassName(PACKAGE + "." + name);
    evaluator.setImplementedInterfaces(new Class<?>[] {implemented});
    try {
      evaluator.cook(classBody);
      return evaluator.getClazz().asSubclass(implemented).getConstructor().newInstance();
    } catch (CompileException | ReflectiveOperationException e) {
      throw new IllegalStateException("The generated code is broken", e);
    }
  }
}
