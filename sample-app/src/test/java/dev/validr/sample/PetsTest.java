package dev.validr.sample;

import static dev.validr.test.ValidrMockMvc.assertThatAnswer;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.request;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import dev.validr.sample.pets.Pet;
import dev.validr.sample.pets.Photo;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.json.JsonMapper;

class PetsTest extends RunningApp {
    @Autowired
    private WebApplicationContext application;

    private MockMvc mvc;

    @BeforeEach
    void setUp() {
        mvc = MockMvcBuilders.webAppContextSetup(application).build();
    }

    private ResultActions send(String method, String path, String json) throws Exception {
        return mvc.perform(request(HttpMethod.valueOf(method), path)
                .contentType("application/json")
                .content(json.replace('\'', '"')));
    }

    private String add(String chip) throws Exception {
        String answer = send("POST", "/pets", "{'name':'rex','born':'2020-01-01','chip':'" + chip + "'}")
                .andReturn()
                .getResponse()
                .getContentAsString();
        return "/pets/" + JsonMapper.shared().readTree(answer).get("id");
    }

    @Test
    void onlyANewPetNeedsItsBirthdayAndAChipIsFreeForItsOwner() throws Exception {
        String pet = add("1".repeat(15));
        String body = "{'name':'tom','chip':'" + "1".repeat(15) + "'}";
        assertThatAnswer(send("POST", "/pets", body))
                .hasError(Pet::getBorn)
                .hasExactlyErrors("born required", "chip taken");
        assertThatAnswer(send("PUT", pet, body)).isValid();
    }

    @Test
    void aPatchKeepsThePhotoAndAnInvalidOneChangesNothing() throws Exception {
        String pet = add("2".repeat(15));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", png);
        assertThatAnswer(mvc.perform(multipart(pet + "/photo")
                        .file(new MockMultipartFile("file", "a.png", "image/png", new byte[] {'#', '!'}))))
                .hasError(Photo::file, "file_type");
        assertThatAnswer(mvc.perform(multipart(pet + "/photo").file("file", png.toByteArray())))
                .isValid();
        assertThatAnswer(send("PATCH", pet, "{'name':' king kong','chip':null,'born':'2020-01-01','id':99,'photo':''}"))
                .isValid();
        assertThatAnswer(send("PATCH", pet, "{'name':' ','born':'2021-01-01'}"))
                .hasExactlyErrors("name required", "born immutable");
        mvc.perform(get(pet))
                .andExpect(content()
                        .json("{name:'King Kong',chip:null,born:'2020-01-01',photo_bytes:" + png.size() + "}"));
    }
}
