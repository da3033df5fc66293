import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { session } from '../api/client';
import { ApiError } from '../api/request';
import { Action } from './action';
import { Component } from './component';
import { failure } from './feedback';
import { Query } from './query';
import { forgetAll } from './session';

/** Who is signed in, and the way out. Without sign-in it shows nothing. */
@customElement('viva-account')
export class Account extends Component {
  private readonly session = new Query(this, () => true, session.get);
  private readonly leaving = new Action(this);

  private async signOut() {
    await session.end().catch((error: unknown) => {
      // A session that has run out is as good as ended.
      if (!(error instanceof ApiError && error.status === 401)) throw error;
    });
    forgetAll();
    this.emit('signed-out');
    const provider = this.session.value?.signOutUrl;
    if (provider) location.replace(provider);
  }

  override render() {
    const user = this.session.value?.user;
    if (user === undefined) return nothing;
    return html`${failure(this.leaving.error)} <span class="muted">${user}</span>
      <button type="button" @click=${() => this.leaving.run(() => this.signOut())}>Sign out</button>`;
  }
}
