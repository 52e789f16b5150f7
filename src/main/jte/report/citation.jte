@import org.passby.model.Evidence
@param org.passby.model.Provision rule
${rule.paragraph()}
@if(rule.evidence() == Evidence.UNCONFIRMED)
    <span class="doubt">unconfirmed</span>
@endif
