// Teaches CodeMirror the Drools Rule Language.

const words = (list) => new RegExp(`(?:${list.replaceAll(" ", "|")})(?![\\w$])`);

CodeMirror.defineSimpleMode("drl", {
  start: [
    { regex: /\/\/.*/, token: "comment" },
    { regex: /\/\*/, token: "comment", next: "comment" },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: "string" },
    { regex: /@\w+/, token: "attribute" },
    { regex: words("package import dialect rule query function declare extends when then end ruleflow-group"), token: "keyword" },
    { regex: words("not exists forall from accumulate collect and or in contains memberOf insert new if else for return"), token: "keyword" },
    { regex: words("true false null this"), token: "atom" },
    { regex: /\d+(?:\.\d+)?[BI]?/, token: "number" },
    { regex: /[A-Z][a-z]\w*(?=\s*[(.])/, token: "type" },
    { regex: /[\w$]+/, token: null },
    { regex: /[-+*/=<>!&|?:]+/, token: "operator" },
  ],
  comment: [
    { regex: /.*?\*\//, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
  meta: { lineComment: "//" },
});
