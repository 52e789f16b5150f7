// Moves the token from the address to this tab's storage, so that no bookmark or screenshot has it. This plain script
// runs before the page is drawn, since a click on any link would replace the address.
function takeToken() {
  const [, token] = /^#token=(\w+)$/.exec(location.hash) ?? [];
  if (token) {
    sessionStorage.setItem("token", token);
    history.replaceState(null, "", "#/report");
  }
}

takeToken();
addEventListener("hashchange", takeToken);
