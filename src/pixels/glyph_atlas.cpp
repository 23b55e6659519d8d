#include "pixels/glyph_atlas.hpp"

#include <glm/common.hpp>

#include "pixels/pixel_quad.hpp"
#include "pixels/row_codec.hpp"

namespace legacygl {
namespace {

/// A key is this, and then the rows.
using Header = std::array<char, 3>;

Header headerOf(const ImageView& tile) {
  return {static_cast<char>(tile.size.x - 1), static_cast<char>(tile.firstBit), static_cast<char>(tile.lsbFirst)};
}

/// May say no wrongly, if the rows are padded.
bool isKeyOf(const std::string& key, const ImageView& tile) {
  const Header header = headerOf(tile);
  const std::size_t bytes = tile.rowStride * tile.size.y;
  return tile.rowStride == tile.rowBytes() && key.size() == header.size() + bytes &&
         std::equal(header.begin(), header.end(), key.begin()) &&
         std::memcmp(&key[header.size()], tile.data, bytes) == 0;
}

/// The smallest box about the set bits.
Box inkOf(const ImageView& tile) {
  glm::ivec2 from(tile.size);
  glm::ivec2 to(0);
  for (int y = 0; y < tile.size.y; ++y) {
    for (int x = 0; x < tile.size.x; ++x) {
      if (!BitPlace(tile, x).isSet(tile.row(y))) continue;
      from = glm::min(from, {x, y});
      to = glm::max(to, {x + 1, y + 1});
    }
  }
  return to.x == 0 ? Box{} : Box{from.x, from.y, to.x - from.x, to.y - from.y};
}

}  // namespace

void GlyphAtlas::draw(const ImageView& bitmap, const Vec2& corner) {
  if (!texture_) {
    auto texture = makePixelTexture();
    texture->setImage(0, 0, {findInternalFormat(GL_R8), {kSide, kSide, 1}});
    renderer_.deviceUnordered().textures.define({*texture}, {});
    renderer_.derived().setGlyphAtlas(*texture);
    texture_ = std::move(texture);
  }
  renderer_.prepare();
  if (std::max(bitmap.size.x, bitmap.size.y) <= kLargestTile) return drawTile(bitmap, corner);
  forEachTile(bitmap, kLargestTile, [&](int x, int y, const ImageView& tile) { drawTile(tile, corner + Vec2(x, y)); });
}

void GlyphAtlas::drawTile(const ImageView& tile, const Vec2& corner) {
  const Glyphs::value_type*& recent = recent_[reinterpret_cast<std::uintptr_t>(tile.data) % recent_.size()];
  if (!recent || !isKeyOf(recent->first, tile)) recent = &findOrUpload(tile);
  const auto& [offset, texels] = recent->second;
  if (texels.empty()) return;
  const Vec2 from = corner + offset;
  appendPixelQuad(renderer_, renderer_.derived().stateFor(DrawKind::Bitmaps),
                  {from, from + Vec2(texels.width, texels.height), texels});
}

const GlyphAtlas::Glyphs::value_type& GlyphAtlas::findOrUpload(const ImageView& tile) {
  makeKey(tile);
  if (const auto glyph = glyphs_.find(key_); glyph != glyphs_.end()) return *glyph;
  const Glyph glyph = upload(tile);
  return *glyphs_.emplace(key_, glyph).first;
}

void GlyphAtlas::makeKey(const ImageView& tile) {
  const Header header = headerOf(tile);
  const std::size_t rowBytes = tile.rowBytes();
  key_.assign(header.data(), header.size());
  for (int y = 0; y < tile.size.y; ++y) key_.append(reinterpret_cast<const char*>(tile.row(y)), rowBytes);
}

GlyphAtlas::Glyph GlyphAtlas::upload(const ImageView& tile) {
  const Box ink = inkOf(tile);
  // It takes the room of the whole tile, so that a full atlas also bounds the memory of the keys.
  const Box room = allocate(tile.size.x, tile.size.y);
  if (ink.empty()) return {};
  DriverPixels pixels{.layout = {GL_RED}, .converted = {}};
  for (int y = ink.y; y < ink.y + ink.height; ++y) {
    for (int x = ink.x; x < ink.x + ink.width; ++x) {
      pixels.converted.push_back(BitPlace(tile, x).isSet(tile.row(y)) ? std::byte{0xFF} : std::byte{0});
    }
  }
  // No waiting glyph reads this part of the atlas.
  renderer_.deviceUnordered().textures.update({*texture_}, {{room.x, room.y, 0}, {ink.width, ink.height, 1}}, pixels);
  return {Vec2(ink.x, ink.y), {room.x, room.y, ink.width, ink.height}};
}

Box GlyphAtlas::allocate(int width, int height) {
  if (shelf_.width + width > kSide) shelf_ = {0, shelf_.y + shelf_.height, 0, 0};
  if (shelf_.y + height > kSide) {
    renderer_.deviceToChange(*texture_);
    glyphs_.clear();
    recent_ = {};
    shelf_ = {};
  }
  const Box place{shelf_.width, shelf_.y, width, height};
  shelf_.width += width;
  shelf_.height = std::max(shelf_.height, height);
  return place;
}

}  // namespace legacygl
