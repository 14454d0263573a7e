package example;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.validr.spring.app.TestApp;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.MockMvc;

/** The one test that cannot be shared, since the annotation has another package in Boot 4. */
@WebMvcTest(TestApp.Bodies.class)
@ContextConfiguration(classes = TestApp.class)
class SliceTest {
    @Autowired
    private MockMvc mvc;

    @Test
    void aWebMvcTestValidatesWithNoSetUp() throws Exception {
        mvc.perform(post("/person").contentType("application/json").content("{}"))
                .andExpect(status().is(422))
                .andExpect(jsonPath("$.errors[0].pointer").value("/first_name"));
    }
}
