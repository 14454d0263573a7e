package example

import dev.validr.test.ValidrMockMvc
import dev.validr.test.ValidrWebTestClient
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.springframework.test.web.reactive.server.WebTestClient
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders
import org.springframework.test.web.servlet.setup.MockMvcBuilders
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController
import java.time.Duration

@RestController
class Counts {
    @GetMapping("/counts/{count}")
    fun count(@PathVariable("count") count: Count, @RequestParam("to") to: Email?, @RequestParam("max") max: Count?) =
        "${count.value} ${to?.value} ${max?.value}"
}

class ValueParameterTest {
    private fun inMvc(path: String): String =
        MockMvcBuilders.standaloneSetup(Counts())
            .apply<StandaloneMockMvcBuilder>(ValidrMockMvc.validr())
            .build()
            .perform(MockMvcRequestBuilders.get(path))
            .andReturn().response.contentAsString

    private fun inWebFlux(path: String): String? =
        WebTestClient.bindToController(Counts())
            .apply<WebTestClient.ControllerSpec>(ValidrWebTestClient.validr())
            .configureClient().responseTimeout(Duration.ofMinutes(1)).build()
            .get().uri(path).exchange()
            .expectBody(String::class.java).returnResult().responseBody

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        value = [
            "/counts/1?to=a@example.com&max=2 | 1 a@example.com 2",
            "/counts/0 | \"field\":\"count\"",
            "/counts/x | \"field\":\"count\"",
            "/counts/1?max=0 | \"field\":\"max\"",
            "/counts/1?to=x | \"field\":\"to\"",
        ],
    )
    fun anErrorOfAValueClassNamesItsParameter(path: String, expected: String) {
        assertThat(inMvc(path)).contains(expected)
        assertThat(inWebFlux(path)).contains(expected)
    }
}
