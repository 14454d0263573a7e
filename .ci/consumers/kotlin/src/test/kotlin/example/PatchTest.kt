package example

import com.fasterxml.jackson.annotation.JsonIgnore
import dev.validr.jackson.JsonValidator
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import tools.jackson.module.kotlin.jacksonObjectMapper

class PatchTest {
    @JvmInline
    value class Code(val text: String)

    data class Room(val floor: Int = 1, val view: String? = "yard")

    data class Booking(
        val guest: String,
        val code: Code,
        val nights: Int = 1,
        val room: Room = Room(),
        @JsonIgnore val token: String = "none",
    ) {
        @JsonIgnore
        val price = nights * 80

        @JsonIgnore
        var status = "NEW"
    }

    private val json = JsonValidator.of(jacksonObjectMapper())
    private val current = Booking("Ann", Code("a"), 2, Room(3, "sea"), "t").apply { status = "PAID" }

    private fun patch(text: String) = json.readPatch(text.replace('\'', '"'), Booking::class.java)

    @Test
    fun whatWasNotSentKeepsItsValueAndNotItsDefault() {
        val booking = patch("{'nights':3,'room':{'floor':4}}").applyTo(current).orThrow()
        assertThat(booking).isEqualTo(Booking("Ann", Code("a"), 3, Room(4, "sea"), "t"))
        assertThat(listOf(booking.price, booking.status)).containsExactly(240, "PAID")
    }

    @Test
    fun aValueClassCanBeSentOrClosed() {
        assertThat(patch("{'code':'b'}").applyTo(current).orThrow()).isEqualTo(current.copy(code = Code("b")))
        assertThat(patch("{'code':'b','guest':'Bea'}").only(Booking::guest).applyTo(current).errors().map { it.pointer() })
            .containsExactly("/code")
    }
}
