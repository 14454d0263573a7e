package example;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;

/** One application for the entry points that need a server. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import({Note.Archive.class, Inbox.class})
class App {}
