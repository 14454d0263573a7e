const form = document.querySelector("form");
const inputs = [...form.querySelectorAll("input")];

// Everything goes in as text, never as markup.
function show(id, text) {
  document.getElementById(id).textContent = text;
}

function payload() {
  const { age, terms } = form.elements;
  return {
    ...Object.fromEntries(inputs.map((input) => [input.name, input.value])),
    // Whatever is no plain number goes as it was typed, for the server to judge.
    age: /^\d{1,9}(\.\d{1,6})?$/.test(age.value) ? Number(age.value) : age.value.trim() || null,
    terms: terms.checked,
  };
}

function withoutPasswords(key, value) {
  return key.startsWith("password") ? "•".repeat([...value].length) : value;
}

function showErrors(errors) {
  for (const input of inputs) {
    const messages = errors.filter((error) => error.field === input.name).map((error) => error.message);
    show(`${input.name}-error`, messages.join("; "));
    input.setAttribute("aria-invalid", messages.length > 0);
  }
  form.querySelector('[aria-invalid="true"]')?.focus();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = payload();
  show("request", `POST /signups\n${JSON.stringify(body, withoutPasswords, 2)}`);
  show("status", "");
  try {
    const response = await fetch("signups", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    show("answer", `${response.status} ${response.headers.get("Content-Type")}\n${text}`);
    const answer = JSON.parse(text);
    show("cleaned", response.ok ? JSON.stringify(answer, null, 2) : "None: the controller was not called.");
    showErrors(answer.errors ?? []);
    show("status", response.ok ? `Welcome, ${answer.name}.` : (answer.detail ?? "The server could not sign you up."));
  } catch {
    show("status", "The server did not answer. Is it still running?");
  }
});
