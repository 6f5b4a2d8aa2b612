package org.dovela.design.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the declarative services of the bundles on a plain class path, so that a code is declared only once. */
final class ClassPathComponents {
    private ClassPathComponents() {}

    static <T> List<T> all(Class<T> type) {
        ClassLoader loader =
                Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), type.getClassLoader());
        try {
            List<T> services = new ArrayList<>();
            for (String file : descriptions(loader)) {
                try (InputStream stream = loader.getResourceAsStream(file)) {
                    Document component = DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(stream);
                    if (values(component, "provide", "interface").contains(type.getName())) {
                        String name =
                                values(component, "implementation", "class").getFirst();
                        services.add(type.cast(
                                loader.loadClass(name).getConstructor().newInstance()));
                    }
                }
            }
            return services;
        } catch (IOException | SAXException | ParserConfigurationException | ReflectiveOperationException e) {
            throw new IllegalStateException("A bundle on the class path cannot be loaded", e);
        }
    }

    private static List<String> descriptions(ClassLoader loader) throws IOException {
        Map<String, String> byBundle = new TreeMap<>();
        for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
            try (InputStream stream = manifest.openStream()) {
                Attributes headers = new Manifest(stream).getMainAttributes();
                String components = headers.getValue("Service-Component");
                if (components != null
                        && (headers.getValue("Require-Bundle") + headers.getValue("Import-Package"))
                                .contains("org.dovela.")) {
                    byBundle.put(headers.getValue("Bundle-SymbolicName"), components);
                }
            }
        }
        return byBundle.values().stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .map(String::strip)
                .toList();
    }

    private static List<String> values(Document component, String tag, String attribute) {
        NodeList nodes = component.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k ->
                        nodes.item(k).getAttributes().getNamedItem(attribute).getNodeValue())
                .toList();
    }
}
