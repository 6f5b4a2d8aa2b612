package org.dovela.report.formats;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.dovela.drawing.Picture;
import org.dovela.report.document.Document;
import org.dovela.report.document.Logo;
import org.dovela.report.document.Typeface;

/** Writes a document for a word processor. Its body is streamed, since POI's tree of it takes many times as long. */
public final class Docx {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

    private final Document document;

    public Docx(Document document) {
        this.document = document;
    }

    public void write(OutputStream out, DoubleConsumer done) throws IOException {
        var typeface = new Typeface();
        var body = new WordBody(document, typeface);
        String content = body.write(fraction -> done.accept(fraction / 4));
        var raster = new Raster(typeface);
        List<Picture> pictures = body.pictures();
        try (OPCPackage file = OPCPackage.create(out);
                InputStream styles = Docx.class.getResourceAsStream("styles.xml")) {
            PackagePart main =
                    part(file, "document.xml", TYPES + "document.main+xml", content.getBytes(StandardCharsets.UTF_8));
            file.addRelationship(main.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.CORE_DOCUMENT);
            file.getPackageProperties().setTitleProperty(document.cover().project());
            file.getPackageProperties().setCreatorProperty(document.stamp());
            String language = document.locale().getLanguage().equals("es") ? "es-CO" : "en-GB";
            relate(
                    main,
                    "styles",
                    "styles",
                    part(
                            file,
                            "styles.xml",
                            TYPES + "styles+xml",
                            new String(styles.readAllBytes(), StandardCharsets.UTF_8)
                                    .replace("en-GB", language)
                                    .getBytes(StandardCharsets.UTF_8)));
            relate(
                    main,
                    "footer",
                    "footer",
                    part(file, "footer.xml", TYPES + "footer+xml", body.footer().getBytes(StandardCharsets.UTF_8)));
            relate(
                    main,
                    "settings",
                    "settings",
                    part(
                            file,
                            "settings.xml",
                            TYPES + "settings+xml",
                            WordBody.settings().getBytes(StandardCharsets.UTF_8)));
            Logo logo = document.cover().logo().orElse(null);
            if (logo != null) {
                relate(
                        main,
                        "image",
                        "logo",
                        part(file, "media/logo." + logo.type(), "image/" + logo.type(), logo.bytes()));
            }
            for (int first = 0; first < pictures.size(); first += 32) {
                done.accept(0.25 + 0.75 * first / pictures.size());
                List<byte[]> batch = pictures.subList(first, min(pictures.size(), first + 32)).parallelStream()
                        .map(raster::png)
                        .toList();
                for (int k = 0; k < batch.size(); k++) {
                    relate(
                            main,
                            "image",
                            "figure" + (first + k),
                            part(file, "media/figure" + (first + k) + ".png", "image/png", batch.get(k)));
                }
            }
        } catch (OpenXML4JException e) {
            throw new IllegalStateException("The names of the parts are our own", e);
        }
    }

    private static PackagePart part(OPCPackage file, String name, String type, byte[] content)
            throws IOException, OpenXML4JException {
        PackagePartName path = PackagingURIHelper.createPartName("/word/" + name);
        PackagePart part = file.createPart(path, type);
        try (OutputStream stream = part.getOutputStream()) {
            stream.write(content);
        }
        return part;
    }

    private static void relate(PackagePart main, String kind, String id, PackagePart part) {
        main.addRelationship(part.getPartName(), TargetMode.INTERNAL, RELATIONS + kind, id);
    }
}
