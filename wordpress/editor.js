// The block's editor. It uses the packages that WordPress provides, and so needs no build.
/* global wp, isoSceneEditor */
(() => {
  const { BlockControls, InspectorControls, MediaUpload, MediaUploadCheck, useBlockProps } = wp.blockEditor;
  const { BaseControl, Button, DropZone, Flex, FormFileUpload, Notice, PanelBody, Placeholder } = wp.components;
  const { Spinner, TextControl, ToggleControl, ToolbarButton } = wp.components;
  const { createElement: h, useEffect, useState } = wp.element;
  const { __ } = wp.i18n;

  const MAP_TYPES = ['application/x-tiled-map', 'application/json', 'image'];
  const TABLE_TYPES = ['text/csv', 'text/tab-separated-values', 'text/plain', 'application/json'];
  const TYPING_PAUSE = 400;
  const SWITCHES = {
    controls: __('Zoom and fullscreen buttons', 'iso-scene'),
    directory: __('Searchable list of places', 'iso-scene'),
    directions: __('Directions between places', 'iso-scene'),
    minimap: __('Overview map', 'iso-scene'),
    deep_link: __('Keep the view in the address', 'iso-scene'),
  };

  /** Which setting a file is for, if any. A picture may also be a map's tileset, so the caller decides about it. */
  async function roleOf(file) {
    if (/\.tm[xj]$/i.test(file.name)) return 'map';
    if (/\.(csv|tsv|txt)$/i.test(file.name)) return 'places';
    if (!/\.json$/i.test(file.name)) return file.type.startsWith('image/') ? 'picture' : undefined;
    const text = await file.text();
    if (/"layers"\s*:/.test(text)) return 'map';
    return /"(tilewidth|object)"\s*:/.test(text) ? undefined : 'places';
  }

  /** Uploads any number of files, and chooses the map and the table among them. */
  function useUpload({ attributes, setAttributes }) {
    const [state, setState] = useState({ busy: false, errors: [], revision: 0 });
    async function upload(files) {
      const [ids, errors] = [{}, []];
      setState({ ...state, busy: true, errors: [] });
      for (const file of [...files]) {
        const body = new FormData();
        body.append('file', file);
        try {
          const { id } = await wp.apiFetch({ path: '/wp/v2/media', method: 'POST', body });
          ids[(await roleOf(file)) ?? 'other'] ??= id;
        } catch (error) {
          errors.push(error.message.includes(file.name) ? error.message : `${file.name}: ${error.message}`);
        }
      }
      const picture = ids.other || errors.length > 0 ? undefined : ids.picture;
      setAttributes({ map: ids.map ?? (attributes.map || picture || 0), places: ids.places ?? attributes.places });
      setState({ busy: false, errors, revision: state.revision + 1 });
    }
    return { ...state, upload };
  }

  function UploadButton({ upload, busy, variant }) {
    const onChange = ({ target }) => upload(target.files);
    const button = h(
      FormFileUpload,
      { multiple: true, variant, disabled: busy, onChange },
      __('Upload files', 'iso-scene'),
    );
    return h(MediaUploadCheck, null, button, busy && h(Spinner));
  }

  function LibraryButton({ title, allowedTypes, value, onChange, as = Button, ...button }) {
    const render = ({ open }) => h(as, { onClick: open, ...button });
    const onSelect = ({ id }) => onChange(id);
    return h(MediaUploadCheck, null, h(MediaUpload, { title, allowedTypes, value, onSelect, render }));
  }

  /** A chosen file's name, as a button that opens the library. */
  function FileField({ help, removable, ...chooser }) {
    const { title, value, onChange } = chooser;
    const file = wp.data.useSelect(
      (select) => value && select('core').getEntityRecord('postType', 'attachment', value, { context: 'view' }),
      [value],
    );
    const name = file ? decodeURIComponent(file.source_url.split('/').pop()) : __('Choose', 'iso-scene');
    const remove = h(
      Button,
      { variant: 'link', isDestructive: true, onClick: () => onChange(0) },
      __('Remove', 'iso-scene'),
    );
    const choose = h(LibraryButton, { ...chooser, variant: 'secondary', 'aria-label': `${title}: ${name}` }, name);
    return h(
      BaseControl,
      { help },
      h(BaseControl.VisualLabel, null, title),
      h(Flex, { wrap: true }, choose, removable && value > 0 && remove),
    );
  }

  function Settings({ attributes, setAttributes, uploads, chooseMap }) {
    const bind = (name) => ({ value: attributes[name], onChange: (value) => setAttributes({ [name]: value }) });
    const toggle = (name) =>
      h(ToggleControl, { label: SWITCHES[name], checked: attributes[name], onChange: bind(name).onChange });
    return h(
      InspectorControls,
      null,
      h(
        PanelBody,
        { title: __('Files', 'iso-scene') },
        h(FileField, chooseMap),
        h(FileField, {
          ...bind('places'),
          title: __('Table of places', 'iso-scene'),
          help: __('CSV, TSV or JSON with the columns label, x and y.', 'iso-scene'),
          allowedTypes: TABLE_TYPES,
          removable: true,
        }),
        h(TextControl, {
          ...bind('layer'),
          label: __('Layer of places', 'iso-scene'),
          help: __('The name of an object layer in the Tiled map.', 'iso-scene'),
        }),
        h(UploadButton, { ...uploads, variant: 'secondary' }),
      ),
      h(
        PanelBody,
        { title: __('Display', 'iso-scene') },
        h(TextControl, {
          ...bind('label'),
          label: __('Name', 'iso-scene'),
          help: __('Screen readers announce the map by this name.', 'iso-scene'),
        }),
        h(TextControl, {
          label: __('Height in pixels', 'iso-scene'),
          type: 'number',
          min: 0,
          placeholder: __('Automatic', 'iso-scene'),
          value: attributes.height || '',
          onChange: (value) => setAttributes({ height: Math.max(0, parseInt(value, 10) || 0) }),
        }),
        ...['controls', 'minimap', 'deep_link', 'directory'].map(toggle),
        attributes.directory && toggle('directions'),
        attributes.directory &&
          attributes.directions &&
          h(TextControl, {
            ...bind('scale'),
            label: __('Length of a cell', 'iso-scene'),
            help: __('Such as 12 m. Directions need a Tiled map.', 'iso-scene'),
          }),
      ),
    );
  }

  function Preview({ attributes, revision, isSelected }) {
    const address = wp.url.addQueryArgs(isoSceneEditor.previewUrl, { ...attributes, deep_link: false, revision });
    const [src, setSrc] = useState(address);
    const [height, setHeight] = useState(360);
    useEffect(() => {
      const timer = setTimeout(() => setSrc(address), TYPING_PAUSE);
      return () => clearTimeout(timer);
    }, [address]);
    function onLoad({ target: { contentWindow: view } }) {
      const { body } = view.document;
      new view.ResizeObserver(() => setHeight(body.offsetHeight)).observe(body);
    }
    // The first click selects the block; after that the map takes the pointer.
    const style = { display: 'block', width: '100%', height, border: 0, pointerEvents: isSelected ? 'auto' : 'none' };
    // A new frame for each address keeps previews out of the browser's history.
    return h('iframe', {
      key: src,
      src,
      style,
      onLoad,
      title: __('Preview of the map', 'iso-scene'),
      allow: 'fullscreen',
    });
  }

  function Edit(block) {
    const { attributes, setAttributes, isSelected } = block;
    const uploads = useUpload(block);
    const chooseMap = {
      title: __('Map or picture', 'iso-scene'),
      allowedTypes: MAP_TYPES,
      value: attributes.map,
      onChange: (map) => setAttributes({ map }),
    };
    const placeholder = h(
      Placeholder,
      {
        icon: 'location-alt',
        label: __('Interactive map', 'iso-scene'),
        instructions: __(
          'Upload a picture, or a Tiled map with its tilesets and images, together with your table of places.',
          'iso-scene',
        ),
      },
      h(UploadButton, { ...uploads, variant: 'primary' }),
      h(LibraryButton, { ...chooseMap, variant: 'tertiary' }, __('Media Library', 'iso-scene')),
    );
    return h(
      'div',
      useBlockProps(),
      h(Settings, { attributes, setAttributes, uploads, chooseMap }),
      attributes.map > 0 &&
        h(
          BlockControls,
          { group: 'other' },
          h(LibraryButton, { ...chooseMap, as: ToolbarButton }, __('Replace', 'iso-scene')),
        ),
      uploads.errors.map((error, key) => h(Notice, { key, status: 'error', isDismissible: false }, error)),
      attributes.map > 0 ? h(Preview, { attributes, isSelected, revision: uploads.revision }) : placeholder,
      h(MediaUploadCheck, null, h(DropZone, { onFilesDrop: uploads.upload })),
    );
  }

  wp.blocks.registerBlockType('iso-scene/map', { edit: Edit, save: () => null });
})();
