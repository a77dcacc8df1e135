<?php
/** The block's live preview: a page of its own in a frame, which runs exactly what visitors will get. */

namespace IsoScene;

defined( 'ABSPATH' ) || exit;

const PREVIEW_ACTION = 'iso_scene_preview';

add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\announce_preview' );
add_action( 'wp_ajax_' . PREVIEW_ACTION, __NAMESPACE__ . '\print_preview' );

function announce_preview(): void {
	$query = array( 'action' => PREVIEW_ACTION, '_wpnonce' => wp_create_nonce( PREVIEW_ACTION ) );
	wp_localize_script( 'iso-scene-editor', 'isoSceneEditor', array( 'previewUrl' => add_query_arg( $query, admin_url( 'admin-ajax.php' ) ) ) );
}

function print_preview(): void {
	if ( ! check_ajax_referer( PREVIEW_ACTION, false, false ) || ! current_user_can( 'edit_posts' ) ) {
		wp_die( esc_html__( 'The preview has expired. Save the post and load the editor again.', 'iso-scene' ), '', 403 );
	}
	$scene = render( wp_unslash( $_GET ) );
	?>
<!doctype html>
<html <?php language_attributes(); ?> class="iso-scene-preview">
	<head>
		<meta charset="<?php bloginfo( 'charset' ); ?>">
		<?php wp_styles()->do_items( 'iso-scene' ); ?>
	</head>
	<body>
		<?php
		echo $scene;
		wp_scripts()->do_items( array( 'iso-scene-preview', 'iso-scene' ) );
		?>
	</body>
</html>
	<?php
	exit;
}
