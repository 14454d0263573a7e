package example;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
class AppTest {
    @Autowired
    private MockMvc mvc;

    @Test
    void aBodyArrivesCleaned() throws Exception {
        mvc.perform(post("/people").contentType("application/json").content("{\"name\":\" Ada \"}"))
                .andExpect(content().string("Ada"));
    }

    @Test
    void oneAnswerNamesEveryWrongField() throws Exception {
        mvc.perform(post("/people").contentType("application/json").content("{\"age\":1.5}"))
                .andExpect(status().is(422))
                .andExpect(jsonPath("$.errors[0].code").value("type"))
                .andExpect(jsonPath("$.errors[1].pointer").value("/name"));
    }

    @Test
    void anXmlBodyIsCleanedAndCheckedToo() throws Exception {
        mvc.perform(post("/people").contentType("application/xml").content("<person><name> Ada </name></person>"))
                .andExpect(content().string("Ada"));
        mvc.perform(post("/people").contentType("application/xml").content("<person><age>1</age></person>"))
                .andExpect(status().is(422))
                .andExpect(jsonPath("$.errors[0].pointer").value("/name"));
        mvc.perform(post("/people").contentType("application/xml").content("<person><age>"))
                .andExpect(status().is(400))
                .andExpect(jsonPath("$.errors[0].code").value("malformed"));
    }
}
