@import org.faultfunnel.store.StudyCase
@param String name
@if(name != null)
<p class="note">Case <b>${name}</b> of a study. <a href="${StudyCase.STUDY_PAGE}">Back to the study</a></p>
@endif
