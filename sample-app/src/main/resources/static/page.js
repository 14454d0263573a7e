const form = document.querySelector("form");
const inputs = [...form.querySelectorAll("input")];
const left = new Set();
let latest = 0;

// Everything goes in as text, never as markup. Unchanged text is left alone, or a screen reader would repeat it.
function show(id, text) {
  const element = document.getElementById(id);
  if (element.textContent !== text) element.textContent = text;
}

function payload() {
  const { age, terms } = form.elements;
  return {
    ...Object.fromEntries(inputs.map((input) => [input.name, input.value])),
    // Anything but a plain number is sent as text, so that the server reports it.
    age: /^\d{1,9}(\.\d{1,6})?$/.test(age.value) ? Number(age.value) : age.value.trim() || null,
    terms: terms.checked,
  };
}

function withoutPasswords(key, value) {
  return key.startsWith("password") ? "•".repeat([...value].length) : value;
}

// Returns null if a later request has been sent meanwhile.
async function send(headers) {
  const turn = ++latest;
  const body = payload();
  const response = await fetch("signups", {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
  const answer = response.status === 204 ? null : await response.json();
  if (turn !== latest) return null;
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  show("request", `POST /signups\n${lines.join("")}${JSON.stringify(body, withoutPasswords, 2)}`);
  show("answer", answer ? `${response.status} ${response.headers.get("Content-Type")}\n${JSON.stringify(answer, null, 2)}` : "204 No Content");
  return { ok: response.ok, answer };
}

function showErrors(messagesOf) {
  for (const input of inputs) {
    const messages = messagesOf(input.name);
    show(`${input.name}-error`, messages.join("; "));
    input.setAttribute("aria-invalid", messages.length > 0);
  }
}

function noAnswer() {
  show("status", "The server did not answer. Is it still running?");
}

// Each field that was left is checked again, since a rule can relate it to the one that has just changed.
async function check(event) {
  if (!inputs.includes(event.target)) return;
  left.add(event.target.name);
  const result = await send({ Precognition: "true", "Precognition-Validate-Only": [...left].join(", ") });
  if (result) showErrors((name) => result.answer?.errors?.[name] ?? []);
}

async function submit() {
  inputs.forEach((input) => left.add(input.name));
  show("status", "");
  const result = await send({});
  if (!result) return;
  const { ok, answer } = result;
  showErrors((name) => (answer.errors ?? []).filter((error) => error.field === name).map((error) => error.message));
  show("status", ok ? `Welcome, ${answer.name}.` : (answer.detail ?? "The server could not sign you up."));
  for (const input of ok ? inputs.filter(({ name }) => name in answer) : []) input.value = answer[input.name] ?? "";
  // Moving the focus must not start a check, whose answer would take the place of this one.
  form.removeEventListener("focusout", onLeave);
  form.querySelector('[aria-invalid="true"]')?.focus();
  form.addEventListener("focusout", onLeave);
}

const onLeave = (event) => check(event).catch(noAnswer);
form.addEventListener("focusout", onLeave);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit().catch(noAnswer);
});
