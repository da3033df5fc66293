import { html } from 'lit';

/** What the files may leave unsaid. Each field has the name that the API gives it. */
export function importOptions(open: boolean) {
  return html`<details ?open=${open}>
    <summary>Anything that the files do not say</summary>
    <div class="fields">
      <label class="field"><span>Name</span><input name="name" placeholder="June defences" /></label>
      <label class="field"><span>Number of rooms</span><input name="rooms" type="number" min="1" /></label>
      <label class="field"><span>Minutes a defence</span><input name="defenceMinutes" type="number" min="1" /></label>
      <label class="field">
        <span>Time zone</span>
        <input name="timeZone" placeholder=${Intl.DateTimeFormat().resolvedOptions().timeZone} />
      </label>
      <label class="field">
        <span>03/06/2027 means</span>
        <select name="dateOrder">
          <option value="">Work it out</option>
          <option value="dmy">3 June</option>
          <option value="mdy">March 6</option>
        </select>
      </label>
      <label class="check wide">
        <input type="checkbox" name="assumeFree" value="true" />People who gave no availability are always free
      </label>
      <label class="field wide">
        <span>What a column means, one a line</span>
        <textarea name="columns" rows="2" placeholder="Candidate=student"></textarea>
      </label>
    </div>
  </details>`;
}

/** The fields that were filled in. */
export function importFields(form: HTMLFormElement): FormData {
  const body = new FormData();
  for (const [name, value] of new FormData(form)) {
    const lines = typeof value === 'string' ? value.split('\n').map((line) => line.trim()) : [];
    for (const line of lines.filter(Boolean)) body.append(name === 'columns' ? 'column' : name, line);
  }
  return body;
}
