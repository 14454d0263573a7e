package dev.validr.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.validr.spring.app.TestApp;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.MockMvc;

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
