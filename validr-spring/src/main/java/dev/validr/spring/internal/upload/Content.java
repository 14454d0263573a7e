package dev.validr.spring.internal.upload;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of an upload, which can be read any number of times. */
interface Content {
    /** A new stream from the first byte. It supports marks. */
    InputStream open() throws IOException;
}
