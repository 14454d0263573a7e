// Shows SignUp.java, which the build copies from the sources, and marks the lines about the field that has the focus.
const code = document.querySelector("#declaration code");
const commentOrKeyword = /(\/\*.*?\*\/|\/\/.*|@\w+|\b(?:record|implements|public|return)\b)/;

// append() inserts a string as text, never as markup.
function span(className, ...content) {
  const element = document.createElement("span");
  element.className = className;
  element.append(...content);
  return element;
}

// split() puts what the pattern matched at the odd indexes.
function coloured(line) {
  return line.split(commentOrKeyword).map((part, i) => (i % 2 ? span(part.startsWith("/") ? "comment" : "keyword", part) : part));
}

async function showDeclaration() {
  const response = await fetch("SignUp.java");
  if (!response.ok) throw new Error(`status ${response.status}`);
  const source = await response.text();
  const lines = source.replace(/^(package|import) .*/gm, "").trim().split(/\r?\n/);
  code.replaceChildren(...lines.map((line) => span("line", ...coloured(line), "\n")));
}

function markLinesOf(jsonName) {
  const javaName = jsonName.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const componentOrGetter = new RegExp(` ${javaName}[,)]$|::${javaName}\\b`, "m");
  for (const line of code.children) line.classList.toggle("marked", componentOrGetter.test(line.textContent));
}

for (const input of document.querySelectorAll("input")) input.addEventListener("focus", () => markLinesOf(input.name));

showDeclaration().catch((error) => code.replaceChildren(span("line", `SignUp.java could not be loaded: ${error.message}`)));
