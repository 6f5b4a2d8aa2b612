package org.dovela.tests.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program that was compiled against a class relies on, as lines of text. */
final class Signatures {
    private static final Pattern BOILERPLATE = Pattern.compile("equals|hashCode|toString|values|valueOf");

    private Signatures() {}

    static List<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return List.of();
        }
        String name = type.getName();
        Set<String> lines = new TreeSet<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        lines.add(name + " is " + (type.isSealed() ? "sealed " : "") + kind);
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(parent -> !parent.matches("java\\.lang\\.(Object|Record|Enum.*)"))
                .forEach(parent -> lines.add(name + " extends " + parent));
        // EMF numbers its classes and features afresh when the model grows. The Literals name them for good.
        if (!name.equals("org.dovela.model.ModelPackage")) {
            members(type).forEach(member -> lines.add(name + " " + member));
        }
        Stream.of(type.getDeclaredClasses()).forEach(nested -> lines.addAll(of(nested)));
        return List.copyOf(lines);
    }

    private static List<String> members(Class<?> type) {
        List<String> members = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                members.add(field.getName() + ": " + field.getGenericType().getTypeName());
            }
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            members.add("new" + parameters(constructor));
        }
        for (Method method : type.getDeclaredMethods()) {
            int modifiers = method.getModifiers();
            if (Modifier.isPublic(modifiers)
                    && !method.isSynthetic()
                    && !BOILERPLATE.matcher(method.getName()).matches()) {
                members.add(method.getName() + parameters(method) + ": "
                        + method.getGenericReturnType().getTypeName()
                        + (Modifier.isStatic(modifiers)
                                ? " static"
                                : Modifier.isAbstract(modifiers) ? " abstract" : ""));
            }
        }
        return members;
    }

    private static String parameters(Executable method) {
        return "(" + names(method.getGenericParameterTypes()) + ")"
                + (method.getExceptionTypes().length == 0 ? "" : " throws " + names(method.getExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
