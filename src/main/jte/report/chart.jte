@param org.passby.model.Chart chart
<figure class="${chart.wide() ? "wide" : "narrow"}">
    <figcaption>${chart.title()}</figcaption>
    $unsafe{chart.svg()}
</figure>
