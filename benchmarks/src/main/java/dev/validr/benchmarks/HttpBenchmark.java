package dev.validr.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** One request at a time over one loopback connection, from a client that costs next to nothing. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 3)
@Measurement(iterations = 6, time = 1)
public class HttpBenchmark extends Settings {
    @Param({"none 200", "jakarta 200", "validr 200", "jakarta 422", "validr 422"})
    public String route = "validr 200";

    private ConfigurableApplicationContext server;
    private Socket socket;
    private InputStream in;
    private byte[] request;

    @Setup
    public void start() throws IOException {
        server = SpringApplication.run(
                Server.class,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--server.tomcat.max-keep-alive-requests=-1",
                "--logging.level.root=error",
                "--spring.main.banner-mode=off");
        socket = new Socket(
                InetAddress.getLoopbackAddress(),
                server.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
        String body = route.endsWith("200") ? Bodies.VALID : Bodies.THREE_ERRORS;
        request = ("POST /" + route.substring(0, route.indexOf(' '))
                        + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                        + body.length() + "\r\n\r\n" + body)
                .getBytes(StandardCharsets.UTF_8);
        if (!exchange().contains(route.substring(route.indexOf(' ')))) {
            throw new IllegalStateException("Not the expected status: " + route);
        }
    }

    @TearDown
    public void stop() throws IOException {
        socket.close();
        server.close();
    }

    @Benchmark
    public String exchange() throws IOException {
        socket.getOutputStream().write(request);
        String status = line();
        int length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            length = header.startsWith("Content-Length: ") ? Integer.parseInt(header.substring(16)) : length;
        }
        for (int chunk = 1; length < 0 && chunk > 0; ) {
            chunk = Integer.parseInt(line(), 16);
            in.skipNBytes(chunk + 2L);
        }
        in.skipNBytes(length);
        return status;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n' && c >= 0; c = in.read()) {
            line.append((char) c);
        }
        return line.toString().strip();
    }
}
