package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChineseScriptTest {
    @Test
    void theScriptOfAcceptLanguageDecidesOnARealServer() throws Exception {
        Map<String, String> required =
                Map.of("zh-Hant", "為必填", "zh-Hans-HK", "不能为空", "zh-TW", "為必填", "zh,zh-Hant;q=0.5", "不能为空");
        try (Running app = Running.start(List.of(Awkward.class))) {
            for (Map.Entry<String, String> row : required.entrySet()) {
                assertThat(app.client()
                                .post("/Common", "{}", "Accept-Language", row.getKey())
                                .body())
                        .as(row.getKey())
                        .contains(row.getValue());
            }
        }
    }
}
