@param String message
<article>
    <h1>Not checked</h1>
    <pre class="banner">${message}</pre>
</article>
