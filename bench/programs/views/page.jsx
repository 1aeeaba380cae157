import { For } from "solid-js";

export default function Page(props) {
  return (
    <table>
      <tbody>
        <For each={props.rows}>
          {(row) => (
            <tr title={row.label}>
              <td>{row.id}</td>
              <td>
                <b>{row.label}</b>
              </td>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}
