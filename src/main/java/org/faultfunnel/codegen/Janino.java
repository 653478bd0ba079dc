package org.faultfunnel.codegen;

import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ClassBodyEvaluator;

/** Compiles generated source in memory, so that executors need no JDK. */
final class Janino {
  private Janino() {}

  static <T> T instantiate(String classBody, Class<T> implemented) {
    ClassBodyEvaluator evaluator = new ClassBodyEvaluator();
    evaluator.setParentClassLoader(implemented.getClassLoader());
    evaluator.setClassName("org.faultfunnel.generated." + implemented.getSimpleName() + "Code");
    evaluator.setImplementedInterfaces(new Class<?>[] {implemented});
    try {
      evaluator.cook(classBody);
      return evaluator.getClazz().asSubclass(implemented).getConstructor().newInstance();
    } catch (CompileException | ReflectiveOperationException e) {
      throw new IllegalStateException("The generated code is broken", e);
    }
  }
}
