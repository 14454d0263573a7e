package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.ai.chat.messages.AssistantMessage;
import org.springframework.ai.chat.messages.ToolResponseMessage;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.chat.model.Generation;
import org.springframework.ai.chat.prompt.Prompt;
import org.springframework.ai.mcp.annotation.McpTool;
import org.springframework.ai.mcp.annotation.spring.AsyncMcpAnnotationProviders;
import org.springframework.ai.model.tool.ToolCallingChatOptions;
import org.springframework.ai.model.tool.ToolCallingManager;
import org.springframework.ai.support.ToolCallbacks;
import org.springframework.ai.tool.annotation.Tool;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

class ToolsTest extends ServerTest {
    record Parcel(@JsonProperty("gift_note") Note giftNote) {}

    @RestController
    public static class Tools {
        @Tool
        @McpTool
        public int measure(Parcel parcel) {
            return parcel.giftNote().text().length();
        }

        @McpTool
        public Mono<String> later(Note note) {
            return Mono.just(note.text());
        }

        @Tool
        @PostMapping("/echo")
        @Transactional
        public String echo(@RequestBody Note note) {
            return note.text();
        }
    }

    @Autowired
    Tools tools;

    /** What a model would be sent after it has asked for a call. */
    private String call(String tool, String arguments) {
        AssistantMessage asked = AssistantMessage.builder()
                .toolCalls(List.of(new AssistantMessage.ToolCall("1", "function", tool, arguments.replace('\'', '"'))))
                .build();
        Prompt prompt = new Prompt(
                "",
                ToolCallingChatOptions.builder()
                        .toolCallbacks(ToolCallbacks.from(tools))
                        .build());
        var history = ToolCallingManager.builder()
                .build()
                .executeToolCalls(prompt, new ChatResponse(List.of(new Generation(asked))))
                .conversationHistory();
        return ((ToolResponseMessage) history.get(history.size() - 1))
                .getResponses()
                .get(0)
                .responseData();
    }

    @Test
    void theErrorsAreTheResultOfATool() {
        assertThat(call("measure", "{'parcel': {'gift_note': {'text': ' ab '}}}"))
                .isEqualTo("3");
        assertThat(call("measure", "{'parcel': {'gift_note': {}}}"))
                .isEqualTo("parcel.gift_note.text: is required (required)");
    }

    @Test
    void theErrorsAreTheResultOfAnMcpTool() {
        try (McpSyncClient client = McpClient.sync(HttpClientStreamableHttpTransport.builder("http://127.0.0.1:" + port)
                        .build())
                .build()) {
            client.initialize();
            assertThat(text(client.callTool(measuring(" ab ")))).isEqualTo("3");
            McpSchema.CallToolResult refused = client.callTool(measuring("a"));
            assertThat(refused.isError()).isTrue();
            assertThat(text(refused)).contains("parcel.gift_note.text: must be at least 3 characters");
        }
    }

    @Test
    void andOfAReactiveOne() {
        var tool = AsyncMcpAnnotationProviders.statelessToolSpecifications(List.of(tools))
                .get(0);
        McpSchema.CallToolResult refused = tool.callHandler()
                .apply(null, new McpSchema.CallToolRequest("later", Map.of("note", Map.of("text", "old"))))
                .block();
        assertThat(refused.isError()).isTrue();
        assertThat(text(refused)).contains("note.text: ", "(taken)");
    }

    private static McpSchema.CallToolRequest measuring(String text) {
        return new McpSchema.CallToolRequest("measure", Map.of("parcel", Map.of("gift_note", Map.of("text", text))));
    }

    private static String text(McpSchema.CallToolResult result) {
        return ((McpSchema.TextContent) result.content().get(0)).text();
    }

    @Test
    void aToolThatIsAlsoAWebHandlerCleansOnceEitherWay() {
        assertThat(call("echo", "{'note': {'text': 'ab'}}")).isEqualTo("\"ab!\"");
        assertThat(send("POST", "/echo", "{'text': 'ab'}")).isEqualTo("200 ab!");
    }

    @Test
    void theApplicationsOwnCallIsLeftAlone() {
        assertThat(tools.echo(new Note("a"))).isEqualTo("a");
    }
}
