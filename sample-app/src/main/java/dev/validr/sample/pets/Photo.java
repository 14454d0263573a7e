package dev.validr.sample.pets;

import static dev.validr.Checks.inOrder;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.spring.Uploads.fileType;
import static dev.validr.spring.Uploads.maxFileSize;
import static dev.validr.spring.Uploads.maxPixels;

import dev.validr.Rule;
import dev.validr.Validation;
import java.util.List;
import org.springframework.web.multipart.MultipartFile;

/** The multipart form for uploading a pet's photo. */
public record Photo(MultipartFile file) implements Validation<Photo> {
    static final int MAX_BYTES = 500_000;

    @Override
    public List<Rule<Photo>> rules() {
        return List.of(field(
                Photo::file, required(), inOrder(maxFileSize(MAX_BYTES), fileType("image/*"), maxPixels(4000, 4000))));
    }
}
